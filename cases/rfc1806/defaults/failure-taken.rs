//@ spec: rfc1806
//@ build-fail
// A default that is used must have a value.
struct Tab { owner: u8 = panic!() } //~ ERROR rfc1806.default.evaluated

fn main() {
    let _tab = Tab {};
}
