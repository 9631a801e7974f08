//@ spec: gradual-init
//@ check-fail
// Without `mut`, a field of an inner struct cannot be assigned after that struct has been.
struct Stop { hour: u8, minute: u8 }
struct Trip { leave: Stop }

fn main() {
    let trip: Trip;
    trip.leave = Stop { hour: 9, minute: 0 };
    trip.leave.hour = 8; //~ ERROR gradual-init.binding.once
}
