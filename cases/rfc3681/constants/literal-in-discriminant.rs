//@ spec: rfc3681
//@ run-pass
// A literal with `..` may give the discriminant of a variant.
struct Codes { first: isize = 40 }
enum Status { Moved = Codes { .. }.first, Gone }

fn main() {
    println!("{}", Status::Gone as isize);
}
