//@ spec: rfc3681
//@ run-pass
// And a discriminant.
struct Codes { first: isize = 40 }
enum Status { Moved = Codes { .. }.first, Gone }

fn main() {
    println!("{}", Status::Gone as isize);
}
