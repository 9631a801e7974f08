//@ spec: rfc3681
//@ run-pass
// Another variant's failing default is not evaluated.
enum Plan<const N: u8> { Flat { fee: u8 = 9 }, Shared { fee: u8 = 60 / N } }

fn main() {
    if let Plan::Flat { fee } = (Plan::<0>::Flat { .. }) {
        println!("{fee}");
    }
}
