//@ spec: stable
//@ run-pass
// Two fields are two places.
struct Pair { left: u8, right: u8 }

fn main() {
    let mut pair = Pair { left: 1, right: 2 };
    let (left, right) = (&mut pair.left, &mut pair.right);
    std::mem::swap(left, right);
    println!("{} {}", pair.left, pair.right);
}
