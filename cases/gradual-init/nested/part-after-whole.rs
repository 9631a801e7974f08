//@ spec: gradual-init
//@ check-fail
// And the other way round.
struct Stop { hour: u8, minute: u8 }
struct Trip { leave: Stop }

fn main() {
    let trip: Trip;
    trip.leave = Stop { hour: 9, minute: 0 };
    trip.leave.hour = 8; //~ ERROR gradual-init.binding.once
}
