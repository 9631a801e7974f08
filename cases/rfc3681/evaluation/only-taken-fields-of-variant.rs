//@ spec: rfc3681
//@ run-pass
// A literal of one variant does not evaluate the failing default of another.
enum Plan<const N: u8> { Flat { fee: u8 = 9 }, Shared { fee: u8 = 60 / N } }

fn main() {
    if let Plan::Flat { fee } = (Plan::<0>::Flat { .. }) {
        println!("{fee}");
    }
}
