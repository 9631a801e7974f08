//@ spec: rfc1806
//@ build-fail
// A failing default is an error when a literal takes it.
struct Tab { owner: u8 = panic!() } //~ ERROR rfc1806.default.evaluated

fn main() {
    let _tab = Tab {};
}
