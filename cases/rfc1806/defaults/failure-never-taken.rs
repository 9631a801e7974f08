//@ spec: rfc1806
//@ unspecified
// The text does not say when a default is evaluated.
struct Tab { owner: u8 = panic!() }

fn main() {
    let _tab = Tab { owner: 1 };
}
