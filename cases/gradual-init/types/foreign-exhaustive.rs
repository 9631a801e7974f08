//@ spec: gradual-init
//@ run-pass
//@ aux-crate: post=post.rs
// A struct of another crate may be built field by field if it is not `#[non_exhaustive]`.
fn main() {
    let stamp: post::Stamp;
    stamp.pence = 85;
    println!("{}", stamp.pence);
}
