(* Rows that wait on the disk, for a table that is complete only when its proof has ended. *)

let temporary_file () : out_channel * in_channel =
  let path, writer = Filename.open_temp_file ~mode:[ Open_binary ] "belitskii" "" in
  let reader = open_in_bin path in
  Sys.remove path;
  (writer, reader)

(* Line k is written once, and read once after all the writing. [on_row] learns its length first, and may refuse. *)
let create (on_row : int -> unit) : (Native.nat -> char list -> bool) * (Native.nat -> char list option) =
  let writer, reader = temporary_file () and written = ref 0 and given = ref 0 in
  let take_turn (count : int ref) (k : Native.nat) = if (k :> int) = !count then incr count else invalid_arg "Spool" in
  let write k row =
    let text = Native.of_coq row in
    on_row (String.length text);
    take_turn written k;
    output_string writer (text ^ "\n");
    not (String.contains text '\n')
  in
  (write, fun k -> take_turn given k; close_out writer; Some (Native.to_coq (input_line reader)))
