//@ spec: rfc1806
//@ unspecified
// The text does not say whether a failing default is evaluated if no literal takes it.
struct Tab { owner: u8 = panic!() }

fn main() {
    let _tab = Tab { owner: 1 };
}
