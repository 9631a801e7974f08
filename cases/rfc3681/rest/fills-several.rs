//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.rest.fills
// `..` gives each omitted field its own default.
#[derive(Debug)]
struct Brew { grams: u8 = 18, seconds: f32 = 27.5, milk: bool = false, cup: char = 'S' }

fn main() {
    println!("{:?}", Brew { milk: true, .. });
}
