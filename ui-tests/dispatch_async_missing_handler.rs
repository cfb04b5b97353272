use argkey::{command, name};

fn main() {
    let cli = argkey::parser("demo").command(command::<name!("a")>("A")).command(command::<name!("b")>("B"));
    let args = cli.parse_or_exit();
    let _future = async {
        args.dispatch().on_async::<name!("a")>(async |_| ()).await.otherwise(|| ());
        //~ has no handler
    };
}
