//@ spec: rfc3681
//@ run-pass
// A literal with `..` may give the value of a const argument.
struct Grid { side: usize = 3 }
fn area<const N: usize>() -> usize { N * N }

fn main() {
    println!("{}", area::<{ Grid { .. }.side }>());
}
