/* Typing, running, pausing and opening, in the real window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/assembly.h"
#include "core/machine-list.h"
#include "ui/util/settings.h"
#include "window/harness.h"

#define LETTER "Start:\n LDA #'H'\n LDX #$A000\n STA ,X\n END Start\n"
#define FOR_EVER "Start:\n INCX\n JMP #Start\n END Start\n"

static void
test_type_and_run (void)
{
  B32Window *window = harness_open (NULL);

  harness_wait (window, "Status", "Ready");
  harness_type (LETTER);
  harness_key ("F5");
  harness_wait (window, "Status", "Halted");
  harness_wait (window, "Screen", "H  ");
  g_assert_cmpuint (strlen (harness_read (window, "Screen")), ==, 25 * 81 - 1);
  g_assert_cmpstr (harness_read (window, "Source"), ==, LETTER);
  g_assert_cmpstr (harness_read (window, "Step"), ==, "4");
  g_assert_cmpstr (harness_read (window, "Register A"), ==, "$48");
  g_assert_cmpstr (harness_read (window, "Register D"), ==, "$4800");
  g_assert_cmpstr (harness_read (window, "Register X"), ==, "$A000");
  g_assert_cmpstr (harness_read (window, "Register IP"), ==, "$1007");
  g_assert_cmpstr (harness_read (window, "Register CF"), ==, "$00");
  g_assert_cmpstr (harness_read (window, "Problems"), ==, "0");
}

static void
test_pause_resume_stop_restart (void)
{
  B32Window *window = harness_open_text ("loop.asm", FOR_EVER);
  guint64 paused_at;

  harness_click (harness_find (window, "Run"));
  WAIT_UNTIL (harness_steps (window) > 0);
  harness_key ("F6");
  harness_wait (window, "Status", "Paused at line");
  paused_at = harness_steps (window);

  harness_key ("F5");
  harness_wait (window, "Status", "Running");
  WAIT_UNTIL (harness_steps (window) > paused_at);
  harness_key ("<Shift>F5");
  harness_wait (window, "Status", "Ready");

  harness_action (window, "win.speed(0.2)");
  harness_key ("<Control><Shift>F5");
  harness_wait (window, "Status", "Running");
  g_assert_cmpuint (harness_steps (window), <, 10);
}

static void
test_speed (void)
{
  B32Window *window = harness_open_text ("loop.asm", FOR_EVER);

  harness_wait_equal (window, "Speed", "Real Time");
  /* A step would take days, so only a command that breaks into the wait can end this test. */
  harness_action (window, "win.speed(0.000001)");
  harness_key ("F5");
  harness_wait (window, "Status", "Running");
  harness_key ("F6");
  harness_wait (window, "Status", "Paused");
  harness_key ("F5");
  harness_action (window, "win.speed(100000.0)");
  harness_wait_equal (window, "Speed", "100000 steps a second");
  WAIT_UNTIL (harness_steps (window) > 1000);

  harness_wait_equal (harness_open (NULL), "Speed", "100000 steps a second");
  harness_wait_equal (harness_open_text ("a.vasm", "end\n"), "Speed", "1000 steps a second");
}

static void
test_step_highlights (void)
{
  B32Window *window = harness_open_text ("letter.asm", LETTER);

  harness_key ("F7 F7");
  harness_wait_equal (window, "Step", "2");
  harness_wait_equal (window, "Status", "Paused at line 4");
  g_assert_true (gtk_widget_has_css_class (harness_find (window, "Register X"), "changed"));
  g_assert_false (gtk_widget_has_css_class (harness_find (window, "Register A"), "changed"));
  g_assert_true (harness_shows (window, "row 0, column 0"));

  /* Steps past the end leave the finished run alone. */
  harness_key ("F7 F7");
  harness_wait (window, "Status", "Halted");
  harness_key ("F7");
  harness_settle (window);
  g_assert_cmpuint (harness_steps (window), ==, 4);
}

static void
test_errors_never_run_an_older_build (void)
{
  B32Window *window = harness_open_text ("letter.asm", LETTER);

  harness_key ("F7");
  harness_wait_equal (window, "Step", "1");
  harness_key ("<Control>Home");
  harness_type (" LDA #300\n");
  harness_key ("F5");
  harness_wait_equal (window, "Problems", "1");
  harness_settle (window);
  g_assert_cmpuint (harness_steps (window), ==, 1);
  g_assert_cmpuint (b32_editor_get_cursor_line (b32_window_get_editor (window)), ==, 0);
  WAIT_UNTIL (harness_shows (window, "1 error to mend"));
}

static void
test_editing_during_a_run (void)
{
  B32Window *window = harness_open_text ("loop.asm", FOR_EVER);

  harness_key ("F5 Down");
  harness_type (" LDB #7\n");
  WAIT_UNTIL (harness_shows (window, "out of date"));
  harness_wait (window, "Status", "Running");
  g_assert_cmpstr (harness_read (window, "Register B"), ==, "$00");

  harness_key ("<Control><Shift>F5");
  harness_wait_equal (window, "Register B", "$07");
  g_assert_false (harness_shows (window, "out of date"));
}

static void
test_fault (void)
{
  B32Window *window = harness_open_text ("fault.asm", "Start:\n NOP\n RET\n END Start\n");

  harness_key ("F5");
  harness_wait (window, "Status", "Fault at line 3");
  harness_key ("<Shift>F7");
  harness_wait_equal (window, "Status", "Paused at line 2");
}

static void
test_origin_and_classic (void)
{
  B32Window *window = harness_open_text ("origin.asm", "Start:\n NOP\n END Start\n");

  harness_action (window, "win.origin");
  harness_answer (window, "$2000");
  harness_key ("F5");
  harness_wait_equal (window, "Register IP", "$2002");

  harness_action (window, "win.classic");
  harness_wait_equal (window, "Problems", "1");
  harness_wait_equal (window, "Machine", "B32 classic");
  WAIT_UNTIL (harness_shows (window, "B32+"));
}

static void
test_open_executable (void)
{
  const B32Machine *machine = b32_machine_find ("b32");
  g_autoptr (B32Program) program = b32_assemble (machine, LETTER, &(B32Options){ 0 });
  g_autoptr (GBytes) bytes = machine->write_executable (program);
  g_autofree char *path = harness_write ("übung.B32", g_bytes_get_data (bytes, NULL),
                                         (gssize) g_bytes_get_size (bytes));
  B32Window *window = harness_open (path);

  harness_wait (window, "Status", "Halted");
  harness_wait (window, "Screen", "H ");
  g_assert_nonnull (strstr (harness_read (window, "Source"), "STA ,X"));

  b32_editor_go_to (b32_window_get_editor (window), harness_find_line (window, "STA ,X"), 0);
  harness_key ("F9 F5");
  harness_wait (window, "Status", "Paused");
  g_assert_cmpuint (harness_steps (window), ==, 2);
}

static void
test_which_window (void)
{
  B32Window *empty = harness_open (NULL);
  g_autofree char *path = harness_write ("one.asm", LETTER, -1);

  g_assert_true (harness_open (path) == empty);
  g_assert_true (harness_open_text ("two.asm", LETTER) != empty);
  g_assert_true (harness_open (path) == empty);
}

/* Moves the pointer a little over @view, and says whether its window would now take the drop. */
static gboolean
drag_over (GtkWidget *view, GtkDragSource *source)
{
  static int n_moves;
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (view));

  harness_point (view, 250 + n_moves++ % 2, 300);
  return (gtk_widget_get_state_flags (window) & GTK_STATE_FLAG_DROP_ACTIVE) != 0 &&
         gdk_drag_get_selected_action (gtk_drag_source_get_drag (source)) != 0;
}

/* A small window stands in for the file manager. */
static void
test_drop (void)
{
  B32Window *window = harness_open (NULL);
  GtkWidget *view = harness_find (window, "Source");
  g_autofree char *path = harness_write ("dropped ü.asm", LETTER, -1);
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  g_autofree char *list = g_strconcat (uri, "\r\n", NULL);
  g_autoptr (GBytes) bytes = g_bytes_new (list, strlen (list));
  g_autoptr (GdkContentProvider) content = gdk_content_provider_new_union (
      (GdkContentProvider *[]){ gdk_content_provider_new_for_bytes ("text/uri-list", bytes),
                                gdk_content_provider_new_typed (G_TYPE_STRING, path) },
      2);
  GtkDragSource *source = g_object_new (GTK_TYPE_DRAG_SOURCE, "content", content, NULL);
  GtkWidget *icon = gtk_label_new ("File");
  GtkWindow *files = g_object_new (GTK_TYPE_WINDOW, "child", icon, "decorated", FALSE, NULL);

  gtk_widget_add_controller (icon, GTK_EVENT_CONTROLLER (source));
  gtk_window_present (files);
  harness_focus (files);
  harness_point (icon, 5, 5);
  harness_hold_button (TRUE);
  WAIT_UNTIL (drag_over (view, source));
  harness_hold_button (FALSE);

  harness_wait_equal (window, "Source", LETTER);
  g_assert_true (g_str_has_prefix (gtk_window_get_title (GTK_WINDOW (window)), "dropped ü.asm –"));
  WAIT_UNTIL (gtk_drag_source_get_drag (source) == NULL);
}

static void
test_open_missing (void)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), "<b>gone & lost.asm", NULL);
  B32Window *window = harness_open (NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_application_open (g_application_get_default (), &file, 1, "");
  g_assert_true (harness_shows (harness_wait_dialog (window), "<b>gone & lost.asm"));
}

static void
test_first_start (void)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());
  GtkWindow *window;

  g_application_activate (G_APPLICATION (application));
  window = gtk_application_get_active_window (application);
  harness_focus (window);
  g_assert_true (gtk_window_get_focus (window) == harness_find (window, "Source"));
  harness_key ("F5");
  harness_wait (window, "Status", "Halted");
  g_assert_cmpuint (strspn (harness_read (window, "Screen"), " \n"), <, 25 * 81 - 1);
}

static void
test_every_sample_opens (void)
{
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    for (const B32Sample *sample = (*machine)->samples; sample->file != NULL; sample++)
      {
        g_autofree char *name = g_strjoin ("/", (*machine)->id, sample->file, NULL);
        B32Window *window = harness_open_sample (name);

        harness_wait_equal (window, "Machine", (*machine)->name);
        harness_key ("F7");
        harness_wait_equal (window, "Problems", "0");
        WAIT_UNTIL (!g_str_has_prefix (harness_read (window, "Status"), "Ready"));
      }
}

static void
test_layout_is_remembered (void)
{
  B32Window *window = harness_open (NULL);
  GtkPaned *paned = harness_find_type (window, GTK_TYPE_PANED);

  gtk_window_set_default_size (GTK_WINDOW (window), 1100, 640);
  WAIT_UNTIL (gtk_widget_get_width (GTK_WIDGET (window)) <= 1100);
  gtk_paned_set_position (paned, 450);
  harness_key ("<Control>plus <Control>plus");
  harness_wait_frame (window);
  harness_key ("<Control>w");
  WAIT_UNTIL (gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())) == NULL);

  window = harness_open (NULL);
  paned = harness_find_type (window, GTK_TYPE_PANED);
  g_assert_cmpint (ABS (gtk_widget_get_width (GTK_WIDGET (window)) - 1100), <=, 12);
  g_assert_cmpint (ABS (gtk_paned_get_position (paned) - 450), <=, 6);
  g_assert_cmpint (g_settings_get_int (b32_settings (), "zoom"), ==, 125);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/running/type-and-run", test_type_and_run);
  harness_add ("/running/pause-resume-stop-restart", test_pause_resume_stop_restart);
  harness_add ("/running/speed", test_speed);
  harness_add ("/running/step-highlights", test_step_highlights);
  harness_add ("/running/errors", test_errors_never_run_an_older_build);
  harness_add ("/running/editing", test_editing_during_a_run);
  harness_add ("/running/fault", test_fault);
  harness_add ("/running/origin-and-classic", test_origin_and_classic);
  harness_add ("/opening/executable", test_open_executable);
  harness_add ("/opening/which-window", test_which_window);
  harness_add ("/opening/drop", test_drop);
  harness_add ("/opening/missing", test_open_missing);
  harness_add ("/opening/first-start", test_first_start);
  harness_add ("/opening/every-sample", test_every_sample_opens);
  harness_add ("/opening/layout", test_layout_is_remembered);

  return harness_run ();
}
