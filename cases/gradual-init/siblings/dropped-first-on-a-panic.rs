//@ spec: gradual-init
//@ run-fail
//@ aux-crate: noisy=noisy.rs
// A panic also drops a borrowing field before the field that it borrows.
use noisy::Noisy;
struct Watch<'a>(&'a Noisy);
impl Drop for Watch<'_> { fn drop(&mut self) { println!("watched {}", self.0.0); } }
struct Post<'a> { gate: Noisy, watch: Watch<'a>, shift: u8 }
fn broken() -> u8 { panic!() }

fn main() {
    let post: Post;
    post.gate = Noisy("gate");
    post.watch = Watch(&post.gate);
    post.shift = broken();
}
