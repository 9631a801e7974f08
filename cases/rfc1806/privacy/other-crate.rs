//@ spec: rfc1806
//@ run-pass
//@ aux-crate: cafe=cafe.rs
// A literal in another crate may omit a private field that has a default.
fn main() {
    println!("{}", cafe::Bill { total: 8 }.due());
}
