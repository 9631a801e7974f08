//@ spec: rfc1806
//@ run-pass
//@ aux-crate: cafe=cafe.rs
// Even from another crate.
fn main() {
    println!("{}", cafe::Bill { total: 8 }.due());
}
