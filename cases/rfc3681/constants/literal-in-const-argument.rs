//@ spec: rfc3681
//@ run-pass
// It can be a const argument.
struct Grid { side: usize = 3 }
fn area<const N: usize>() -> usize { N * N }

fn main() {
    println!("{}", area::<{ Grid { .. }.side }>());
}
