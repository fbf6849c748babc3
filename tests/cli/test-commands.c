/* The b32 command as a process: its flags, output and exit statuses.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <json-glib/json-glib.h>
#include <string.h>

#include "support/shell.h"

#define LETTER "Start:\n LDA #'H'\n LDX #$A000\n STA ,X\n END Start\n"
#define LETTER_HEX " 42 33 32 00 10 00 10 01 48 02 00 a0 03 04\n"

static JsonNode *
run_json (const char *script, int status)
{
  JsonNode *root;

  shell_expect (script, status, NULL, NULL);
  root = json_from_string (shell_out (), NULL);
  g_assert_nonnull (root);
  return root;
}

static void
test_asm (void)
{
  shell_write ("Übung.v2.ASM", LETTER);
  shell_expect ("b32 asm Übung.v2.ASM && od -An -tx1 Übung.v2.b32", 0, LETTER_HEX, "");
  shell_expect ("b32 asm - <Übung.v2.ASM | od -An -tx1", 0, LETTER_HEX, "");
  shell_expect ("b32 asm Übung.v2.ASM --origin '$2000' -o x && od -An -tx1 -N7 x", 0,
                " 42 33 32 00 20 00 20\n", "");
  shell_expect ("b32 asm Übung.v2.ASM --check --listing | sed -n 3p", 0,
                "1002  02 00 A0        3   LDX #$A000\n", "");
  shell_expect ("b32 asm Übung.v2.b32 -o y", 1, "", "executable already");
}

static void
test_asm_loses_nothing (void)
{
  shell_write ("a.asm", LETTER);
  shell_write ("bad.asm", "Start:\n LDA #300\n\tJMP Strat\n END Start\n");
  shell_write ("bad.b32", "old");

  shell_expect ("ln -s a.asm link; b32 asm a.asm -o link", 1, "", "is the input");
  shell_expect ("b32 asm - -o a.asm <a.asm", 1, "", "is the input");
  shell_expect ("b32 run a.asm --screenshot a.asm", 1, "H\n", "is the input");
  shell_expect ("b32 asm a.asm -o gone/a.b32", 1, "", "gone/a.b32");
  shell_expect ("cat a.asm", 0, LETTER, "");

  shell_expect ("b32 asm bad.asm", 1, "", "bad.asm:2:");
  g_assert_nonnull (strstr (shell_err (), "bad.asm:3:6: error: no label is named “Strat”; did you "
                                          "mean “Start”?\n\tJMP Strat\n\t    ^~~~~\n"));
  shell_expect ("cat bad.b32", 0, "old", "");
}

static void
test_run_and_dis (void)
{
  shell_write ("a.asm", LETTER);
  shell_expect ("b32 run a.asm", 0, "H\n", "");
  shell_expect ("b32 asm a.asm && cp a.b32 plain && b32 run plain && b32 run - <plain", 0, "H\nH\n",
                "");
  shell_expect ("b32 dis a.b32 | b32 asm - | od -An -tx1", 0, LETTER_HEX, "");
  shell_expect ("b32 dis a.b32 | b32 run /dev/fd/0", 0, "H\n", "");
  shell_expect ("b32 run a.asm --max-steps 0", 4, "", "step 0");
  shell_expect ("b32 run a.asm --max-steps 3", 4, "H\n", "step 3");
  shell_expect ("b32 run a.asm --max-steps %100 --hz 1000", 0, "H\n", "");
  shell_expect ("b32 run a.asm --trace", 0, "H\n", "$1005  STA ,X");
  shell_expect ("b32 run a.asm --screenshot a.png && head -c4 a.png | tail -c3", 0, "H\nPNG", "");
  shell_expect ("b32 run a.asm >/dev/full", 1, "", "cannot write");
}

static void
test_faults_and_classic (void)
{
  shell_write ("f.asm", "Start:\n NOP\n RET\n END Start\n");
  shell_expect ("b32 run f.asm", 3, "", "f.asm:3:2: error: stack underflow");
  shell_expect ("b32 run f.asm --classic", 1, "", "B32+");
  shell_expect ("b32 asm f.asm && b32 run --classic f.b32", 3, "", "B32+");
  shell_expect ("head -c5 f.b32 >short.B32; b32 run short.B32", 1, "", "short.B32: the header");
}

static void
test_guessed_machine_is_named (void)
{
  shell_write ("b.asm", "Go: CALL Sub\n END Go\nSub: RET\n");
  shell_write ("v.asm", "tout 'ab'\n");
  shell_expect ("b32 run b.asm", 1, "", "b.asm: note: the source was taken to be for B32;");
  shell_expect ("b32 asm v.asm", 1, "", "v.asm: note: the source was taken to be for V4004;");
  shell_expect ("b32 run b.asm --machine b32 2>&1 | grep -c 'taken to be'", 1, "0\n", "");
}

/* The tutorial's assembler wrote a $00 after ADDA and ADDB, which no source here can be blamed for.
 */
static void
test_stray_zero (void)
{
  shell_expect ("printf 'B32\\0\\20\\0\\20\\37\\1\\0\\4' >a.b32; b32 run a.b32 --classic", 3, "",
                "assemble the source again");
  shell_expect ("printf 'B32\\0\\20\\0\\20\\40\\1\\0\\4' >a.b32; b32 run a.b32", 3, "",
                "assemble the source again");
  shell_expect ("echo 'Go: JMP $AF9E' >a.asm; echo ' END Go' >>a.asm; b32 asm a.asm; b32 run a.b32",
                3, "", "empty memory");
}

static void
test_usage (void)
{
  static const char *const wrong[] = {
    "b32",
    "b32 walk a.asm",
    "b32 run",
    "b32 run a.asm a.asm",
    "b32 run a.asm --listing",
    "b32 run a.asm --hz 0",
    "b32 run a.asm --max-steps -1",
    "b32 asm a.asm --origin 65536",
    "b32 dis a.asm --machine z80",
    "b32 run a.asm --max-cycles 5",
    "b32 dis a.r16",
    "b32 run a.r16 --screenshot a.png",
    "b32 asm a.r16 -o out",
  };

  shell_write ("a.asm", LETTER);
  shell_write ("a.r16", " halt\n");
  for (gsize i = 0; i < G_N_ELEMENTS (wrong); i++)
    shell_expect (wrong[i], 2, "", "b32: error: ");

  shell_expect ("b32 --version | cut -c-4; b32 run --help | grep -c -e --json", 0, "b32 \n1\n", "");
  shell_expect ("cp a.asm ./-a; b32 run -- -a", 0, "H\n", "");
}

static void
test_json_screen (void)
{
  g_autoptr (JsonNode) root = NULL;
  JsonObject *result;

  shell_write ("a.asm",
               "Start:\n LDA $FFFF\n STA $A000\n LDA $FFFF\n STA $C001\n LDB $FFFF\n END Start\n");
  root = run_json ("echo q | b32 run a.asm --json", 0);
  result = json_node_get_object (root);

  g_assert_cmpstr (json_object_get_string_member (result, "machine"), ==, "b32");
  g_assert_cmpstr (json_object_get_string_member (result, "status"), ==, "halted");
  g_assert_cmpint (json_object_get_int_member (result, "steps"), ==, 6);
  g_assert_cmpint (
      json_object_get_int_member (json_object_get_object_member (result, "registers"), "D"), ==,
      0x0D00);
  g_assert_cmpuint (json_array_get_length (json_object_get_array_member (result, "screen2")), ==,
                    25);
  g_assert_true (g_regex_match_simple (
      "^q {79}$",
      json_array_get_string_element (json_object_get_array_member (result, "screen"), 0), 0, 0));
  g_assert_true (g_regex_match_simple (
      "^0d(07){79}$",
      json_array_get_string_element (json_object_get_array_member (result, "attributes2"), 0), 0,
      0));
  g_assert_false (json_object_has_member (result, "fault"));
}

static void
test_seed_and_sleep (void)
{
  shell_write ("r.asm", "Start:\n LDX #60000\n RND X\n SLEEP #60000\n END Start\n");
  shell_expect ("for n in 1 1 2; do b32 run r.asm --json --seed $n; done | uniq | wc -l", 0, "2\n",
                "");
}

static void
test_terminals (void)
{
  shell_write ("echo.txt", "tin _k\ntout _k\ntout #0\ntout #ff\nend\n_k:\n");
  shell_expect ("printf x | b32 run echo.txt | od -An -tx1", 0, " 3e 20 0a 78 00 ff\n", "");
  shell_expect ("b32 run echo.txt", 3, "> ", "end of input");
  shell_expect ("printf x | b32 run echo.txt --max-cycles 6", 4, "> \nx", "cycle limit");
  shell_expect ("printf '\"' | b32 run echo.txt --json | grep -o '\"output.*'", 0,
                "\"output\":\"> \\n\\\"\\u0000\\u00ff\"}\n", "");
  shell_expect ("b32 asm echo.txt && printf x | b32 run echo.v4004 --max-steps 2", 4, "> \nx",
                NULL);

  shell_write ("sum.asm", " inn 1\n inn 2\n add 1 2\n outn 1\n halt 0 7\n");
  shell_expect ("printf '40\\r\\n2' | b32 run sum.asm", 0, "42", "exit code 7");
  shell_expect ("echo 1 2 | b32 run sum.asm --json | grep -c '\"exit_code\":7'", 0, "1\n", NULL);
  shell_expect ("echo 1 x | b32 run sum.asm --json | grep -c '\"status\":\"fault\".*\"fault\":'", 0,
                "1\n", NULL);
  shell_expect ("b32 run sum.asm --machine V4004", 1, "", "sum.asm:1:2: error");
}

static void
test_closed_pipe (void)
{
  shell_write ("yes.vasm", "top: tout 'y'\njmp top\n");
  shell_expect ("{ b32 run yes.vasm; echo $? >status; } | head -c3; cat status", 0, "yyy0\n", "");
}

/* Waits until the trace shows the SLEEP, so that the signal arrives while the program waits. */
static void
test_interrupt_prints_the_screen (void)
{
  shell_write ("a.asm", "Start:\n LDA #'H'\n STA $A000\n SLEEP #60000\n JMP Start\n END Start\n");
  shell_expect ("mkfifo trace; b32 run a.asm --hz 1000 --trace 2>trace & "
                "{ grep -q SLEEP; kill -INT $!; cat; } <trace >/dev/null; wait $!",
                130, "H\n", NULL);
}

static void
test_nohup (void)
{
  shell_write ("a.r16", " line\n inn 1\n outn 1\n halt\n");
  shell_expect ("mkfifo in out; nohup b32 run a.r16 <in >out & exec 3>in 4<out; "
                "read prompt <&4; kill -HUP $!; echo 7 >&3; cat <&4; wait $!",
                0, "7", "");
}

int
main (int argc, char **argv)
{
  shell_init (&argc, &argv);

  g_test_add_func ("/commands/asm", test_asm);
  g_test_add_func ("/commands/asm-loses-nothing", test_asm_loses_nothing);
  g_test_add_func ("/commands/run-and-dis", test_run_and_dis);
  g_test_add_func ("/commands/faults-and-classic", test_faults_and_classic);
  g_test_add_func ("/commands/guessed-machine", test_guessed_machine_is_named);
  g_test_add_func ("/commands/stray-zero", test_stray_zero);
  g_test_add_func ("/commands/usage", test_usage);
  g_test_add_func ("/commands/json-screen", test_json_screen);
  g_test_add_func ("/commands/seed-and-sleep", test_seed_and_sleep);
  g_test_add_func ("/commands/terminals", test_terminals);
  g_test_add_func ("/commands/closed-pipe", test_closed_pipe);
  g_test_add_func ("/commands/interrupt", test_interrupt_prints_the_screen);
  g_test_add_func ("/commands/nohup", test_nohup);

  return g_test_run ();
}
