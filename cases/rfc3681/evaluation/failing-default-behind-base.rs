//@ spec: rfc3681
//@ rule: rfc3681.default.lazy
//@ run-pass
// A failing default is not evaluated when a base supplies its field.
struct Login { user: u32 = panic!("no user"), tries: u8 }

fn main() {
    let first = Login { user: 7, tries: 0 };
    println!("{}", Login { tries: 1, ..first }.user);
}
