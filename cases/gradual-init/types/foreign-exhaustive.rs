//@ spec: gradual-init
//@ run-pass
//@ aux-crate: post=post.rs
// Any other struct of another crate may be built.
fn main() {
    let stamp: post::Stamp;
    stamp.pence = 85;
    println!("{}", stamp.pence);
}
