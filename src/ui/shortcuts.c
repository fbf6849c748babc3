/* The keys: one table sets the accelerators and fills the window that lists them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/shortcuts.h"

#include <glib/gi18n.h>

#include "ui/util/dialog.h"

/* A row without keys begins a group. One without an action is handled by a widget. Where there are
 * several keys, the first is the one shown. */
static const struct
{
  const char *title;
  const char *keys;
  const char *action;
} shortcuts[] = {
  { N_ ("Running") },
  { N_ ("Assemble"), "<Control>b", "win.assemble" },
  { N_ ("Run or resume"), "F5", "win.run" },
  { N_ ("Pause"), "F6", "win.pause" },
  { N_ ("Stop"), "<Shift>F5", "win.stop" },
  { N_ ("Restart"), "<Control><Shift>F5", "win.restart" },
  { N_ ("Step"), "F7", "win.step" },
  { N_ ("Step over"), "F8", "win.step-over" },
  { N_ ("Step out"), "<Shift>F8", "win.step-out" },
  { N_ ("Run to the cursor"), "F4", "win.run-to-cursor" },

  { N_ ("Debugging") },
  { N_ ("Toggle a breakpoint"), "F9", "win.toggle-breakpoint" },
  { N_ ("Set a breakpoint’s condition"), "<Shift>F9", "win.edit-condition" },
  { N_ ("Step back"), "<Shift>F7", "win.step-back" },
  { N_ ("Run backward"), "<Control>F5", "win.run-back" },
  { N_ ("Go to a step"), "<Control>j", "win.go-to-step" },
  { N_ ("Choose a cell of the screen"), "<Control>Right" },
  { N_ ("Ask who wrote the cell"), "<Control>Return" },

  { N_ ("Editing") },
  { N_ ("Apply the fix"), "<Control>period", "win.quick-fix" },
  { N_ ("Go to the problems"), "<Control><Shift>m", "win.show-problems" },
  { N_ ("Go to the definition"), "F12", "win.go-to-definition" },
  { N_ ("Rename a label"), "F2", "win.rename" },
  { N_ ("Toggle a comment"), "<Control>slash", "win.toggle-comment" },
  { N_ ("Complete the word"), "<Control>space" },
  { N_ ("Explain the word"), "<Control>k", "win.describe" },
  { N_ ("Undo"), "<Control>z" },
  { N_ ("Redo"), "<Control><Shift>z" },

  { N_ ("Searching") },
  { N_ ("Find"), "<Control>f", "win.find" },
  { N_ ("Find the next"), "<Control>g", "win.find-next" },
  { N_ ("Find the previous"), "<Control><Shift>g", "win.find-previous" },
  { N_ ("Find and replace"), "<Control>h", "win.replace" },
  { N_ ("Go to a line"), "<Control>i", "win.go-to-line" },

  { N_ ("Files") },
  { N_ ("New program"), "<Control>n", "win.new" },
  { N_ ("Open"), "<Control>o", "win.open" },
  { N_ ("Save"), "<Control>s", "win.save" },
  { N_ ("Save as"), "<Control><Shift>s", "win.save-as" },
  { N_ ("Export the executable"), "<Control>e", "win.export" },
  { N_ ("Close the window"), "<Control>w", "win.close" },
  { N_ ("Quit"), "<Control>q", "app.quit" },

  { N_ ("Panels") },
  { N_ ("Next part of the window"), "<Control>Tab" },
  { N_ ("Reference"), "<Alt>1", "win.panel::reference" },
  { N_ ("Memory"), "<Alt>2", "win.panel::memory" },
  { N_ ("Stack"), "<Alt>3", "win.panel::stack" },
  { N_ ("Symbols"), "<Alt>4", "win.panel::symbols" },
  { N_ ("Breakpoints"), "<Alt>5", "win.panel::breakpoints" },
  { N_ ("Second screen"), "<Alt>6", "win.panel::screen" },

  { N_ ("General") },
  { N_ ("Zoom in"), "<Control>plus <Control>equal <Control>KP_Add", "app.zoom-in" },
  { N_ ("Zoom out"), "<Control>minus <Control>KP_Subtract", "app.zoom-out" },
  { N_ ("Normal size"), "<Control>0 <Control>KP_0", "app.zoom-reset" },
  { N_ ("Main menu"), "F10" },
  { N_ ("Keyboard shortcuts"), "<Control>question", "app.shortcuts" },
  { N_ ("Help"), "F1", "app.help" },
};

void
b32_shortcuts_install (GtkApplication *application)
{
  g_return_if_fail (GTK_IS_APPLICATION (application));

  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (shortcuts[i].action != NULL)
      {
        g_auto (GStrv) keys = g_strsplit (shortcuts[i].keys, " ", -1);

        gtk_application_set_accels_for_action (application, shortcuts[i].action,
                                               (const char *const *) keys);
      }
}

static void
append_property (GString *xml, const char *name, const char *value)
{
  g_autofree char *text =
      g_markup_printf_escaped ("<property name='%s'>%s</property>", name, value);

  g_string_append (xml, text);
}

/* Before GTK 4.14, only GtkBuilder can put a shortcuts window together. */
static char *
describe_window (void)
{
  GString *xml = g_string_new ("<interface><object class='GtkShortcutsWindow' id='window'>"
                               "<child><object class='GtkShortcutsSection'>"
                               "<property name='max-height'>10</property>");

  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    {
      gboolean is_group = shortcuts[i].keys == NULL;
      g_auto (GStrv) keys = is_group ? NULL : g_strsplit (shortcuts[i].keys, " ", 2);

      if (is_group && i > 0)
        g_string_append (xml, "</object></child>");
      g_string_append_printf (xml, "<child><object class='GtkShortcuts%s'>",
                              is_group ? "Group" : "Shortcut");
      append_property (xml, "title", _ (shortcuts[i].title));
      if (!is_group)
        {
          append_property (xml, "accelerator", keys[0]);
          g_string_append (xml, "</object></child>");
        }
    }

  g_string_append (xml, "</object></child></object></child></object></interface>");
  return g_string_free (xml, FALSE);
}

void
b32_shortcuts_show (GtkWindow *parent)
{
  g_autofree char *xml = describe_window ();
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_string (xml, -1);
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "window"));

  gtk_window_set_transient_for (window, parent);
  gtk_window_set_modal (window, TRUE);
  b32_dialog_present (window);
}
