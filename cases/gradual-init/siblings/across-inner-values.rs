//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// One field may borrow another although both lie inside inner structs.
use noisy::Noisy;
struct Watch<'a>(&'a Noisy);
impl Drop for Watch<'_> { fn drop(&mut self) { println!("watched {}", self.0.0); } }

fn main() {
    let post: ((Noisy, u8), (u8, Watch));
    post.0.0 = Noisy("gate");
    post.0.1 = 0;
    post.1.0 = 0;
    post.1.1 = Watch(&post.0.0);
}
