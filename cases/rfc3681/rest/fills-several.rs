//@ spec: rfc3681
//@ run-pass
// Each omitted field takes its own default.
#[derive(Debug)]
struct Brew { grams: u8 = 18, seconds: f32 = 27.5, milk: bool = false, cup: char = 'S' }

fn main() {
    println!("{:?}", Brew { milk: true, .. });
}
