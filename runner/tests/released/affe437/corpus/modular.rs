//@ run-pass
//@ check-run-results
//@ normalize-stdout: "\d+" -> "N"
//@ only-linux
mod pen;
struct Cap { size: u8 = 3 }
fn main() { println!("{} {}", pen::Pen { .. }.nib, Cap { .. }.size); }
