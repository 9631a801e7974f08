//@ spec: rfc3681
//@ run-pass
// A default's block may declare items.
struct Well {
    depth: u8 = {
        const fn half(n: u8) -> u8 { n / 2 }
        half(18)
    },
}

fn main() {
    println!("{}", Well { .. }.depth);
}
