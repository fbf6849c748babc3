/* The actions that the editor adds to its window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/comment.h"
#include "ui/editor/editor-private.h"

static B32SearchBar *
ensure_search_bar (B32Editor *self)
{
  if (self->search_bar == NULL)
    {
      self->search_bar = b32_search_bar_new (self->view);
      gtk_box_prepend (self->box, GTK_WIDGET (self->search_bar));
    }
  return self->search_bar;
}

static void
find (B32Editor *self)
{
  b32_search_bar_open (ensure_search_bar (self), FALSE);
}

static void
replace (B32Editor *self)
{
  b32_search_bar_open (ensure_search_bar (self), TRUE);
}

static void
find_next (B32Editor *self)
{
  b32_search_bar_find_next (ensure_search_bar (self));
}

static void
find_previous (B32Editor *self)
{
  b32_search_bar_find_previous (ensure_search_bar (self));
}

static void
toggle_comment (B32Editor *self)
{
  b32_toggle_comment (self->document);
  b32_editor_end_typing (self);
}

static void
toggle_breakpoint (B32Editor *self)
{
  b32_document_toggle_breakpoint (self->document, b32_editor_get_cursor_line (self));
}

void
b32_editor_add_actions (B32Editor *self, GActionMap *map)
{
  static const struct
  {
    const char *name;
    void (*activate) (B32Editor *self);
  } actions[] = {
    { "find", find },
    { "find-next", find_next },
    { "find-previous", find_previous },
    { "replace", replace },
    { "go-to-line", b32_editor_ask_for_line },
    { "go-to-definition", b32_editor_go_to_definition },
    { "rename", b32_editor_ask_for_name },
    { "quick-fix", b32_editor_quick_fix },
    { "describe", b32_editor_describe },
    { "toggle-comment", toggle_comment },
    { "toggle-breakpoint", toggle_breakpoint },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (actions[i].name, NULL);

      g_signal_connect_object (action, "activate", G_CALLBACK (actions[i].activate), self,
                               G_CONNECT_SWAPPED);
      g_action_map_add_action (map, G_ACTION (action));
    }
}
