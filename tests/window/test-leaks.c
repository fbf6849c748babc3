/* Closing a window finalizes its project, its debugger and its widgets.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/debugger/run-summary.h"
#include "window/harness.h"

#define PROGRAM "Start:\n LDA #65\n STA $C000\n CALL Sub\nSub:\n LDB #300\n JMP Sub\n END Start\n"

/* The objects that are still alive. */
static GHashTable *alive;

static void
on_finalized (gpointer data, GObject *object)
{
  g_hash_table_remove (alive, object);
}

static void
track (gpointer object)
{
  if (g_hash_table_add (alive, object))
    g_object_weak_ref (object, on_finalized, NULL);
}

static void
track_widgets (GtkWidget *widget)
{
  if (g_str_has_prefix (G_OBJECT_TYPE_NAME (widget), "B32"))
    track (widget);

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    track_widgets (child);
}

static void
track_window (B32Window *window)
{
  track_widgets (GTK_WIDGET (window));
  track (b32_window_get_project (window));
  track (harness_document (window));
  track (harness_breakpoints (window));
  track (b32_window_get_debugger (window));
  track (b32_debugger_get_summary (b32_window_get_debugger (window)));
  track (b32_editor_get_problems (b32_window_get_editor (window)));
  track (b32_editor_get_gutter (b32_window_get_editor (window)));
}

static void
wait_for_all_to_be_finalized (void)
{
  for (gint64 deadline = harness_deadline (); g_hash_table_size (alive) > 0;)
    {
      g_autoptr (GString) names = g_string_new ("the end of");
      g_autoptr (GList) objects = g_hash_table_get_keys (alive);

      for (GList *item = objects; item != NULL; item = item->next)
        g_string_append_printf (names, " %s", G_OBJECT_TYPE_NAME (item->data));
      harness_spin (deadline, names->str);
    }
}

static void
test_untouched (void)
{
  track_window (harness_open (NULL));
  g_assert_cmpuint (g_hash_table_size (alive), >, 15);
  harness_key ("<Control>w");
  wait_for_all_to_be_finalized ();
}

static void
test_after_using_everything (void)
{
  static const char *const keys[] = {
    "<Alt>1",
    "<Alt>2",
    "<Alt>3",
    "<Alt>4",
    "<Alt>5",
    "<Control>b",
    "<Control>h Escape",
    "<Control>i Escape",
  };
  B32Window *window = harness_open_text ("used.asm", PROGRAM);

  track_window (window);
  b32_editor_go_to (b32_window_get_editor (window), 5, G_MAXINT);
  harness_key ("BackSpace F9 F5");
  harness_wait (window, "Status", "Paused");
  harness_action (window, "win.heat");
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      harness_key (keys[i]);
      harness_wait_frame (window);
      track_window (window);
    }

  harness_key ("<Control>j");
  harness_answer (window, "1");
  b32_editor_go_to (b32_window_get_editor (window), 5, G_MAXINT);
  harness_key ("F9 F5 Return");
  harness_type ("in");
  WAIT_UNTIL (harness_shows (window, "INCA"));
  track_window (window);

  harness_key ("<Control>w");
  harness_wait_dialog (window);
  harness_key ("Return");
  wait_for_all_to_be_finalized ();
}

static void
test_terminal_waiting (void)
{
  B32Window *window = harness_open_text ("waits.r16", " inn 1\n halt\n");

  harness_key ("F5");
  harness_wait (window, "Status", "Waiting for input");
  track_window (window);
  harness_key ("4 <Control>s <Control>w");
  wait_for_all_to_be_finalized ();
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  alive = g_hash_table_new (NULL, NULL);

  harness_add ("/leaks/untouched", test_untouched);
  harness_add ("/leaks/after-using-everything", test_after_using_everything);
  harness_add ("/leaks/terminal-waiting", test_terminal_waiting);

  return harness_run ();
}
