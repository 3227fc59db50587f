(* The limit on memory. The extracted checker cannot count what it allocates, so a timer looks at the heap. *)

exception Past_limit of string

let mebibyte : int = 1 lsl 20
let free : int = 1024 * mebibyte
let per_byte : int = 200
let most : int = 16384 * mebibyte
let token_bytes : int ref = ref 0
let allow_for (size : int) : unit = token_bytes := !token_bytes + size

let check () : unit =
  let { Gc.heap_words; stack_size; _ } = Gc.quick_stat () in
  let allowed = min most (free + (per_byte * !token_bytes)) in
  if (heap_words + stack_size) * (Sys.word_size / 8) > allowed then
    raise
      (Past_limit
         (if allowed = most then Printf.sprintf "more than %d MiB of memory" (most / mebibyte)
          else Printf.sprintf "more than %d MiB of memory, beyond that allowed for the length of the input" (free / mebibyte)))

(* The timer counts CPU time, so it interrupts no read. *)
let within_limit (f : unit -> unit) : unit =
  let watching = ref true in
  let look _ = if !watching then (watching := false; check (); watching := true) in
  Sys.set_signal Sys.sigvtalrm (Signal_handle look);
  ignore (Unix.setitimer ITIMER_VIRTUAL { it_interval = 0.01; it_value = 0.01 });
  match f () with
  | () -> watching := false; check ()
  | exception fault -> watching := false; raise fault
