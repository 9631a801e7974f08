//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// A field that borrows from outside its struct is dropped in declaration order.
use noisy::Noisy;
struct Watch<'a>(&'a Noisy);
impl Drop for Watch<'_> { fn drop(&mut self) { println!("watched {}", self.0.0); } }
struct Post<'a> { gate: Noisy, far: Watch<'a>, near: Watch<'a> }

fn main() {
    let hill = Noisy("hill");
    let post: Post;
    post.gate = Noisy("gate");
    post.far = Watch(&hill);
    post.near = Watch(&post.gate);
}
