//! What each word of a declaration gives the script.

use std::fs;

use serde_json::json;

use super::{call, ended, folder, values, values_of};

#[test]
fn a_value_is_handed_over_in_a_form_to_compute_with() {
    for (name, word, expected) in [
        ("u8", "010", json!(10)),
        ("i64", "-0x10", json!(-16)),
        ("non_zero_u16", "+7", json!(7)),
        ("f64", "2.5e-1", json!(0.25)),
        ("f32", "-inf", json!("-inf")),
        ("bool", "Yes", json!(true)),
        ("char", "é", json!("é")),
        ("Duration", "1m30.5s", json!(90.5)),
        ("duration", "100s", json!(100)),
        ("ByteSize", "64k", json!(65536)),
        ("IpAddr", "0::1", json!("::1")),
        ("SocketAddr", "192.0.2.1:80", json!("192.0.2.1:80")),
        ("KeyValue<str,u8>", "a=0xff", json!("a=255")),
        ("[u8;3]", "1 2 0b11", json!([1, 2, 3])),
        ("[u8]", "'\"\\\n\x01'", json!("\"\\\n\x01")),
    ] {
        assert_eq!(values(&format!("named -v {name} ''"), &format!("-v {word}"))["v"], expected);
    }
}

#[test]
fn what_is_left_out_is_empty() {
    let declaration = "flag -f ''\ncounter -c ''\nnamed -n u8 ''\nnamed -a [u8;2] ''\npositional rest str '' many";
    assert_eq!(
        values(declaration, ""),
        json!({"f": false, "c": 0, "n": null, "a": [], "rest": []})
    );
    let code = ended(&mut call("sh", declaration, "")).out;
    assert_eq!(code, "arg_f=''\narg_c='0'\narg_n=''\narg_a=''\narg_rest=''\n");
}

#[test]
fn lists_come_in_the_order_of_the_line() {
    let declaration = "optionally_named -i u8 '' many delimiter=, default=8,9\nflag -r '' clears=-i\n\
                       named -p [i8;2] '' many default=0,-1\nnamed -t str '' many implicit=x";
    assert_eq!(values(declaration, ""), json!({"i": [8, 9], "r": false, "p": [[0, -1]], "t": []}));
    assert_eq!(
        values(declaration, "-i7 -r 1 -i2,3 -p 1 2 4 -t -ty -p 3 4"),
        json!({"i": [1, 2, 3, 4], "r": true, "p": [[1, 2], [3, 4]], "t": ["x", "y"]})
    );
}

#[test]
fn the_source_of_a_value_can_be_asked_for() {
    let declaration = "named -a u8 '' source\nnamed -b u8 '' env=B source\n\
                       named -c u8 '' default=3 source\nnamed -d u8 '' source";
    assert_eq!(
        values_of(call("json", declaration, "-a1").env("B", "2")),
        json!({"a": 1, "a_source": "line", "b": 2, "b_source": "variable",
               "c": 3, "c_source": "default", "d": null, "d_source": null})
    );
}

#[test]
fn only_the_chosen_subcommands_have_values() {
    let declaration = "flag -v '' global
        command remote ''
          command add '' alias=a
            named --name str '' default=origin
          end
        end
        command init ''
          positional name str ''
          counter -q ''
        end default_command";
    assert_eq!(
        values(declaration, "remote a -v"),
        json!({"command": "remote add", "v": true, "name": "origin", "q": 0})
    );
    assert_eq!(
        values(declaration, "remote"),
        json!({"command": "remote", "v": false, "name": null, "q": 0})
    );
    assert_eq!(
        values(declaration, "-qq x"),
        json!({"command": "init", "v": false, "name": "x", "q": 2})
    );
}

#[test]
fn suboptions_have_variables_under_their_option() {
    let declaration = "suboptions -o --mount ''\nflag --ro ''\nnamed --size u8 '' default=1\nend";
    assert_eq!(
        values(declaration, "-o ro -osize=4"),
        json!({"mount": true, "mount_ro": true, "mount_size": 4})
    );
    assert_eq!(
        values(declaration, ""),
        json!({"mount": false, "mount_ro": false, "mount_size": null})
    );
}

#[test]
fn variables_and_truth_can_be_spelled_otherwise() {
    let declaration = "prefix OPT_\nbooleans yes 'no way'\nflag --dry-run ''\nflag -? '' variable=ask\nnamed -b bool '' many";
    let code = ended(&mut call("bash", declaration, "--dry-run -b1 -b0")).out;
    assert_eq!(code, "OPT_dry_run='yes'\nOPT_ask='no way'\nOPT_b=( 'yes' 'no way' )\n");
}

#[test]
fn dialects_change_the_grammar() {
    let given = |dialect: &str, line| {
        values(
            &format!("dialect {dialect}\nnamed -c --count u8 ''\npositional rest str '' many"),
            line,
        )
    };
    assert_eq!(given("gnu", "a --cou 3"), json!({"count": 3, "rest": ["a"]}));
    assert_eq!(given("posix", "a -c3"), json!({"count": null, "rest": ["a", "-c3"]}));
    assert_eq!(given("windows", "/COUNT:3"), json!({"count": 3, "rest": []}));
    assert_eq!(
        given("first_wins long_prefixes=+,none", "+count 1 count=2"),
        json!({"count": 1, "rest": []})
    );
}

#[test]
fn words_come_from_files_and_a_variable_if_that_is_declared() {
    let folder = folder("more-words");
    fs::write(folder.join("more"), "-c2 'a b'").unwrap();
    let plain = "named -c u8 ''\nflag -v ''\npositional rest str '' many";
    let given = |declaration: &str| {
        values_of(call("json", declaration, "@more").env("T", "-vc1").current_dir(&folder))
    };
    assert_eq!(given(plain), json!({"c": null, "v": false, "rest": ["@more"]}));
    let both = format!("argument_files\ndefault_arguments T\n{plain}");
    assert_eq!(given(&both), json!({"c": 2, "v": true, "rest": ["a b"]}));
}

#[test]
fn a_warning_does_not_stop_the_script() {
    let run = ended(&mut call("sh", "flag --old '' deprecated='use --new'", "--old"));
    assert_eq!((run.status, run.out.as_str()), (0, "arg_old='1'\n"));
    assert!(run.error.starts_with("warning: ") && run.error.contains("use --new"), "{run:?}");
}

#[test]
#[cfg(unix)]
fn json_refuses_a_word_that_is_not_text() {
    use std::os::unix::ffi::OsStrExt;
    let run =
        ended(call("json", "positional p str ''", "").arg(std::ffi::OsStr::from_bytes(b"a\xff")));
    assert_eq!((run.status, run.out.as_str()), (2, "{\"exit\":2,\"output\":\"\"}\n"));
    assert!(run.error.contains("to json: it is not UTF-8"), "{run:?}");
}

#[test]
fn a_hundred_thousand_words_are_a_list() {
    let words: Vec<_> = (0..100_000).map(|number| number.to_string()).collect();
    let folder = folder("long");
    fs::write(folder.join("words"), words.join("\n")).unwrap();
    let mut call = call("json", "argument_files\npositional n u32 '' many", "@words");
    assert_eq!(values_of(call.current_dir(folder))["n"], json!((0..100_000).collect::<Vec<_>>()));
}

#[test]
fn the_program_says_how_help_is_asked_for_and_what_it_shows() {
    let output = |declaration, line| {
        let out = ended(&mut call("json", declaration, line)).out;
        serde_json::from_str::<serde_json::Value>(&out).unwrap()["output"]
            .as_str()
            .unwrap()
            .to_owned()
    };
    let own = "name tool\nversion 2\nno_help\nhelp_text One\nhelp_text Two\nflag -? '' shows_help variable=help\nflag -v '' shows_version";
    assert_eq!(
        (output(own, "-?").trim_end(), output(own, "-v").trim_end()),
        ("One\nTwo", "tool 2")
    );
    assert_eq!((output(own, "-h"), output(own, "-V")), (String::new(), String::new()));
    let sorted =
        output("sorted_help\nflag -b 'Bee'\nflag -a 'Ay'\nflag -c 'Sea' heading=More", "-h");
    let places = ["Ay", "Bee", "More:", "Sea"].map(|text| sorted.find(text).unwrap());
    assert!(places.is_sorted(), "{sorted}");
}

#[test]
fn a_flag_acts_on_parameters_before_it_and_after_it() {
    let declaration = "flag -a '' sets=level=2 sets=--pair=3,4 toggles=wet\nsetting level u8 '' default=1
        named --pair [u8;2] ''\nnamed --wet bool '' default=on\nsuboptions -o ''\nflag --ro ''\nend\nflag -r '' clears=-o,wet";
    assert_eq!(
        values(declaration, "-oro -a"),
        json!({"a": true, "level": 2, "pair": [3, 4], "wet": false, "o": true, "o_ro": true, "r": false})
    );
    assert_eq!(
        values(declaration, "-oro --wet=0 -r"),
        json!({"a": false, "level": 1, "pair": [], "wet": true, "o": false, "o_ro": false, "r": true})
    );
}

#[test]
fn argument_files_may_have_another_format() {
    let folder = folder("file-format");
    fs::write(folder.join("more"), "a 'b'\n").unwrap();
    let mut call = call("json", "argument_file_format lines\npositional p str ''", "@more");
    assert_eq!(values_of(call.current_dir(folder)), json!({"p": "a 'b'"}));
}

#[test]
fn an_option_chooses_colour() {
    let declaration = "named --color str '' chooses_color";
    assert!(ended(&mut call("sh", declaration, "-x --color=always")).error.contains('\x1b'));
    assert!(!ended(&mut call("sh", declaration, "-x --color=auto")).error.contains('\x1b'));
}
