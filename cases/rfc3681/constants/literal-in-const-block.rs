//@ spec: rfc3681
//@ run-pass
// A `const` block lets a literal with `..` fill an array, although its type is not `Copy`.
struct Lane { cars: Vec<u8> = Vec::new() }

fn main() {
    let mut lanes = [const { Lane { .. } }; 2];
    lanes[0].cars.push(1);
    println!("{:?} {:?}", lanes[0].cars, lanes[1].cars);
}
