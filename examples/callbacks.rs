//! A callback for each option, in the order given: `cargo run --example callbacks -- -a2 -m10 -p -a1`.
//!
//! The whole line is checked first, so no callback runs for a line with a mistake in it.

use argkey::name;

#[derive(Default)]
struct Calculator {
    total: f64,
}

impl Calculator {
    fn add(&mut self, term: f64) {
        self.total += term;
    }

    fn multiply(&mut self, factor: f64) {
        self.total *= factor;
    }

    fn print(&self) {
        println!("{}", self.total);
    }
}

fn main() {
    let args = argkey::parser("callbacks")
        .about("Calculates from left to right, starting at 0")
        .named::<'a', name!("add"), f64>("Add a number")
        .named::<'m', name!("multiply"), f64>("Multiply by a number")
        .flag::<'n', name!("negate")>("Change the sign")
        .flag::<'p', name!("print")>("Print the total so far")
        .parse_or_exit();

    let mut calculator = Calculator::default();
    for option in args.occurrences() {
        if let Some(term) = option.get::<'a'>() {
            calculator.add(term);
        } else if let Some(factor) = option.get::<'m'>() {
            calculator.multiply(factor);
        } else if option.get::<'n'>().is_some() {
            calculator.multiply(-1.0);
        } else if option.get::<'p'>().is_some() {
            calculator.print();
        }
    }
    println!("= {}", calculator.total);
}
