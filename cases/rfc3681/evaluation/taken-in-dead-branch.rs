//@ spec: rfc3681
//@ build-fail
// A literal evaluates the defaults that it takes, even in a branch that never runs.
struct Login { user: u32 = panic!("no user") } //~ ERROR rfc3681.default.evaluated

fn main() {
    if false {
        let _login = Login { .. };
    }
}
