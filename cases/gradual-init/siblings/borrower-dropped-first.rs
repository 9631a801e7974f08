//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
//@ rule: gradual-init.sibling.dropped-first
// A field that borrows another is dropped before it, although it is declared after it.
use noisy::Noisy;
struct Watch<'a>(&'a Noisy);
impl Drop for Watch<'_> { fn drop(&mut self) { println!("watched {}", self.0.0); } }
struct Post<'a> { flag: Noisy, gate: Noisy, lamp: Noisy, watch: Watch<'a> }

fn main() {
    let post: Post;
    post.flag = Noisy("flag");
    post.gate = Noisy("gate");
    post.lamp = Noisy("lamp");
    post.watch = Watch(&post.gate);
}
