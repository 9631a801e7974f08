//@ spec: rfc3681
//@ run-pass
// Commas in a turbofish or a closure's parameters do not end the default.
const fn first<const A: u8, const B: u8>() -> u8 { A }
struct Mixer { level: u8 = first::<3, 9>(), blend: fn(u8, u8) -> u8 = |a, b| a + b }

fn main() {
    let mixer = Mixer { .. };
    println!("{}", (mixer.blend)(mixer.level, 1));
}
