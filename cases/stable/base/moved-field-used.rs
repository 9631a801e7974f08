//@ spec: stable
//@ check-fail
// A field that a base has given up cannot be used again.
struct Ship { crew: u8, port: String }

fn main() {
    let old = Ship { crew: 9, port: String::new() };
    let _new = Ship { crew: 1, ..old };
    drop(old.port); //~ ERROR stable.move.use-after
}
