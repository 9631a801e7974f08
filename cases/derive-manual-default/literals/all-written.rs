//@ spec: derive-manual-default
//@ run-pass
// Without the derive a default has no effect.
struct Brush { size: u8 = 3 }

fn main() {
    println!("{}", Brush { size: 8 }.size);
}
