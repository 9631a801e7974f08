//@ spec: rfc3681
//@ build-fail
// The literal need not be executed.
struct Login { user: u32 = panic!("no user") } //~ ERROR rfc3681.default.evaluated

fn main() {
    if false {
        let _login = Login { .. };
    }
}
