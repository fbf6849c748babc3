/* Inspecting a source: tooltips, the gutter and the instruction reference.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/machine-list.h"
#include "editor/editing.h"
#include "ui/panels/reference-panel.h"

static const char *const program = "Start: LDA #72\n"
                                   "       LDX #$A0A5\n"
                                   "Loop:  INCA\n"
                                   "       JMP Loop\n"
                                   "       END Start\n";

static void
assert_explains (guint line, guint column, const char *text)
{
  b32_editor_go_to (editor, line, column);
  harness_key ("<Control>k");
  wait_for_label (text);
  harness_key ("Escape");
  WAIT_UNTIL (!harness_shows (window, text));
  wait_for_cursor (line, column);
}

static void
test_explain (void)
{
  edit ("a.asm", program);
  assert_explains (0, 8, "2 bytes at $1000: 01 48");
  assert_explains (2, 11, "Flags: Overflow");
  assert_explains (0, 12, "Hex: $48\nDecimal: 72\nBinary: 0100 1000\nCharacter: “H”");
  assert_explains (1, 14, "Screen: the colours at row 1, column 2");
  assert_explains (3, 12, "Loop\nLabel at $1005\nDefined on line 3");

  edit ("a.asm", "Loop: JMP Lop\n END Loop\n");
  assert_explains (0, 11, "Fix (Ctrl+.): Change to “Loop”");

  edit ("a.r16", "data a 1\ndata b -2\n ldm 1 b\n halt\n");
  assert_explains (2, 7, "Data at 1");
  assert_explains (1, 8, "Hex: FFFFFFFE\nDecimal: -2");
}

/* GTK drops a tooltip that is on its way when anything else happens, so as a hand would, this
 * moves the pointer a little until one comes. */
static void
point_until_shown (graphene_point_t point, const char *text)
{
  gint64 deadline = harness_deadline ();

  for (int nudge = 0; !harness_shows (window, text); nudge = 1 - nudge)
    {
      gint64 next_nudge = g_get_monotonic_time () + 2 * G_TIME_SPAN_SECOND;

      harness_point (view, point.x + (float) nudge, point.y);
      while (!harness_shows (window, text) && g_get_monotonic_time () < next_nudge)
        harness_spin (deadline, text);
    }
}

static void
test_hover (void)
{
  edit ("a.asm", program);
  point_until_shown (locate (1, 14), "Decimal: 41125");
  point_until_shown (locate (3, 12), "Label at $1005");
}

static guint
count_breakpoints (void)
{
  return g_list_model_get_n_items (b32_breakpoint_manager_get_items (harness_breakpoints (window)));
}

static void
test_gutter (void)
{
  edit ("a.asm", program);
  harness_click_at (view, 8, locate (3, 0).y, GDK_BUTTON_PRIMARY);
  WAIT_UNTIL (count_breakpoints () == 1);
  harness_key ("F5");
  harness_wait (window, "Status", "Paused");
  harness_wait_equal (window, "Step", "3");

  b32_breakpoint_manager_set_condition (harness_breakpoints (window), 3, "A > 3");
  point_until_shown (GRAPHENE_POINT_INIT (12, locate (3, 0).y),
                     "This line runs next\nBreakpoint when A > 3");

  harness_click_at (view, 40, locate (3, 0).y, GDK_BUTTON_PRIMARY);
  WAIT_UNTIL (count_breakpoints () == 0);
  harness_click_at (view, 8, locate (5, 0).y + 60, GDK_BUTTON_PRIMARY);
  harness_key ("F9");
  WAIT_UNTIL (count_breakpoints () == 1);
}

static void
on_edit_condition (B32Editor *emitter, guint line, guint *result)
{
  *result = line;
}

static void
test_gutter_condition (void)
{
  static guint line;

  edit ("a.asm", program);
  g_signal_connect (editor, "edit-condition", G_CALLBACK (on_edit_condition), &line);
  harness_click_at (view, 8, locate (2, 0).y, GDK_BUTTON_SECONDARY);
  WAIT_UNTIL (line == 2);
  g_assert_cmpuint (count_breakpoints (), ==, 0);
}

static void
test_heat (void)
{
  edit ("a.asm", "Start: LDA #40\nLoop: DECA\n CMPA #0\n JNE Loop\n END Start\n");
  harness_key ("F5");
  harness_wait (window, "Status", "Halted");

  /* Switched on afterwards, and following its line through an edit. */
  harness_action (window, "win.heat");
  harness_settle (window);
  harness_key ("Return");
  wait_for_cursor (1, 0);
  wait_for_problems (0);
  point_until_shown (GRAPHENE_POINT_INIT (40, locate (4, 0).y), "Ran 40 times");
}

static GtkWidget *
open_reference (void)
{
  GtkWidget *reference;

  harness_key ("<Alt>1");
  WAIT_UNTIL ((reference = harness_find_type (window, B32_TYPE_REFERENCE_PANEL)) != NULL);
  return reference;
}

static void
test_reference (void)
{
  GtkWidget *reference;

  edit ("a.asm", "");
  reference = open_reference ();
  wait_for_label ("Loading and storing");
  harness_type ("rotate right");
  WAIT_UNTIL (harness_find (reference, "RORA") != NULL && harness_find (reference, "ROLA") == NULL);
  harness_wait_frame (reference);
  harness_key ("Down Return");
  wait_for_text ("RORA");

  gtk_widget_grab_focus (reference);
  harness_key ("<Control>a");
  harness_type ("call");
  WAIT_UNTIL (harness_find (reference, "CALL") != NULL);
  b32_project_set_options (project, &(B32Options){ .classic = TRUE });
  wait_for_label ("No instruction matches");

  harness_key ("Escape");
  b32_project_set_machine (project, b32_machine_find ("reg16"));
  WAIT_UNTIL (harness_find (reference, "skeq") != NULL);
  g_assert_false (harness_shows (reference, "Colours"));
}

static void
test_charts (void)
{
  GtkWidget *reference;

  edit ("a.asm", "");
  reference = open_reference ();
  harness_key ("Tab Right space");
  WAIT_UNTIL (harness_find (reference, "$41 (65)") != NULL);
  harness_wait_frame (reference);
  harness_key ("Tab Tab Down Down Right");
  wait_for_label ("$41 (65): A");
  harness_key ("Return");
  wait_for_text ("$41");

  gtk_widget_grab_focus (reference);
  harness_key ("Tab Tab Tab space");
  WAIT_UNTIL (harness_find (reference, "Colour picker") != NULL);
  harness_wait_frame (reference);
  harness_key ("Tab Down");
  wait_for_label ("$10 (16)");
  harness_click (harness_find (reference, "$1F (31)"));
  wait_for_text ("$41$1F");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/explain/by-key", test_explain);
  g_test_add_func ("/explain/by-pointer", test_hover);
  g_test_add_func ("/gutter/breakpoints", test_gutter);
  g_test_add_func ("/gutter/condition", test_gutter_condition);
  g_test_add_func ("/gutter/heat", test_heat);
  g_test_add_func ("/reference/search", test_reference);
  g_test_add_func ("/reference/charts", test_charts);
  return harness_run ();
}
