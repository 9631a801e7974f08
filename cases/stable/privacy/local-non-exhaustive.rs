//@ spec: stable
//@ run-pass
// In its own crate the attribute changes nothing.
#[non_exhaustive]
struct Circle { radius: u8 }

fn main() {
    let Circle { radius } = Circle { radius: 6 };
    println!("{radius}");
}
