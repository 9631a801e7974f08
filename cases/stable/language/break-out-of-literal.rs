//@ spec: stable
//@ run-pass
// In a loop, a field's value may leave the literal unfinished.
struct Jar { size: u8 }

fn main() {
    let size = loop { let _ = Jar { size: break 5 }; };
    println!("{size}");
}
