//@ spec: gradual-init
//@ run-pass
// One variable is dropped in either order, by how the path that was taken built it.
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Watch<'a>(&'a Loud);
impl Drop for Watch<'_> { fn drop(&mut self) { println!("saw {}", self.0.0); } }
fn guard(far: &Loud, gradually: bool) {
    let post: (Loud, Watch);
    if gradually {
        post.0 = Loud("gate");
        post.1 = Watch(&post.0);
    } else {
        post = (Loud("door"), Watch(far));
    }
}
fn main() {
    let hill = Loud("hill");
    guard(&hill, true);
    guard(&hill, false);
}
