//@ spec: rfc3681
//@ check-fail
//@ aux-crate: weather=weather.rs
// `..` is no promise to accept future fields.
fn main() {
    let _ = weather::Station { height: 9, .. }; //~ ERROR stable.literal.non-exhaustive
}
