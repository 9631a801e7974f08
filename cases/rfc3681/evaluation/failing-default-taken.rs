//@ spec: rfc3681
//@ build-fail
//@ rule: rfc3681.default.evaluated
// A failing default that a literal takes is an error at compile time, not a panic at run time.
struct Login { user: u32 = panic!("no user") } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _login = Login { .. };
}
