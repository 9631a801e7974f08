//@ spec: rfc3681
//@ check-fail
//@ aux-crate: weather=weather.rs
// `..` does not let another crate build a `#[non_exhaustive]` struct.
fn main() {
    let _ = weather::Station { height: 9, .. }; //~ ERROR stable.literal.non-exhaustive
}
