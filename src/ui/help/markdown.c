/* Turns the events of the md4c parser into labels, grids and pictures.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/help/markdown.h"

#include <md4c.h>
#include <string.h>

#define BLOCK_SPACING 9

/* The page, a quotation, a list or a list's item. */
typedef struct
{
  GtkBox *box;
  int next_number; /* In a numbered list; otherwise -1. */
} Container;

typedef struct
{
  const char *resource_folder;
  GCallback on_link;
  gpointer data;

  GArray *containers; /* Those that are open, the innermost last. */
  GString *markup;    /* The text of the block that is being read. */

  GtkGrid *table;
  guint n_columns;
  guint n_cells;

  GPtrArray *pictures; /* They stand below the paragraph that names them. */
  GtkPicture *picture; /* The one whose description is being read. */
  GString *description;
} Renderer;

static Container *
get_container (const Renderer *self)
{
  return &g_array_index (self->containers, Container, self->containers->len - 1);
}

/* Takes the text that has been read. */
static GtkWidget *
create_label (Renderer *self, const char *css_class)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", self->markup->str, "use-markup", TRUE, "wrap", TRUE,
                    "wrap-mode", PANGO_WRAP_WORD, "xalign", 0.0, "yalign", 0.0, NULL);

  gtk_widget_add_css_class (label, css_class);
  g_signal_connect_swapped (label, "activate-link", self->on_link, self->data);
  g_string_truncate (self->markup, 0);

  return label;
}

static void
end_paragraph (Renderer *self, const char *css_class)
{
  if (self->markup->len > 0)
    gtk_box_append (get_container (self)->box, create_label (self, css_class));
  while (self->pictures->len > 0)
    gtk_box_append (get_container (self)->box, g_ptr_array_steal_index (self->pictures, 0));
}

static GtkWidget *
open_container (Renderer *self, GtkBox *parent, int next_number)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, BLOCK_SPACING);
  Container container = { GTK_BOX (box), next_number };

  if (parent != NULL)
    gtk_box_append (parent, box);
  g_array_append_val (self->containers, container);

  return box;
}

static void
open_list_item (Renderer *self)
{
  Container *list = get_container (self);
  g_autofree char *bullet =
      list->next_number < 0 ? g_strdup ("•") : g_strdup_printf ("%d.", list->next_number++);
  GtkBox *item = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));

  gtk_box_append (list->box, GTK_WIDGET (item));
  gtk_box_append (
      item, g_object_new (GTK_TYPE_LABEL, "label", bullet, "yalign", 0.0, "width-chars", 2, NULL));
  open_container (self, item, -1);
}

static int
on_enter_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  Renderer *self = data;
  GtkBox *box = get_container (self)->box;

  /* In a tight list an item's text has no paragraph around it, and ends where a block begins. */
  if (self->table == NULL)
    end_paragraph (self, "body");

  if (type == MD_BLOCK_QUOTE)
    gtk_widget_add_css_class (open_container (self, box, -1), "quote");
  else if (type == MD_BLOCK_UL)
    open_container (self, box, -1);
  else if (type == MD_BLOCK_OL)
    open_container (self, box, (int) ((const MD_BLOCK_OL_DETAIL *) detail)->start);
  else if (type == MD_BLOCK_LI)
    open_list_item (self);
  else if (type == MD_BLOCK_HR)
    gtk_box_append (box, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  else if (type == MD_BLOCK_TABLE)
    {
      self->table = GTK_GRID (gtk_grid_new ());
      self->n_columns = ((const MD_BLOCK_TABLE_DETAIL *) detail)->col_count;
      self->n_cells = 0;
      gtk_box_append (box, GTK_WIDGET (self->table));
    }

  return 0;
}

static void
end_code (Renderer *self)
{
  GtkWidget *label;

  g_string_truncate (self->markup, strlen (g_strchomp (self->markup->str)));
  label = create_label (self, "code");
  g_object_set (label, "selectable", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  gtk_box_append (get_container (self)->box, label);
}

static void
end_cell (Renderer *self, const char *css_class)
{
  guint column = self->n_cells % self->n_columns;
  GtkWidget *cell;

  /* Within code, md4c leaves the backslash that keeps a bar from ending the cell. */
  g_string_replace (self->markup, "\\|", "|", 0);
  cell = create_label (self, css_class);
  gtk_widget_set_hexpand (cell, column == self->n_columns - 1);
  gtk_grid_attach (self->table, cell, (int) column, (int) (self->n_cells / self->n_columns), 1, 1);
  self->n_cells++;
}

static int
on_leave_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  static const char *const headings[] = { "title-1", "title-3", "heading" };
  Renderer *self = data;

  if (type == MD_BLOCK_H)
    end_paragraph (
        self,
        headings[MIN (((const MD_BLOCK_H_DETAIL *) detail)->level, G_N_ELEMENTS (headings)) - 1]);
  else if (type == MD_BLOCK_CODE)
    end_code (self);
  else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
    end_cell (self, type == MD_BLOCK_TH ? "heading" : "body");
  else
    end_paragraph (self, "body");

  if (type == MD_BLOCK_TABLE)
    self->table = NULL;
  if (type == MD_BLOCK_QUOTE || type == MD_BLOCK_UL || type == MD_BLOCK_OL || type == MD_BLOCK_LI)
    g_array_set_size (self->containers, self->containers->len - 1);

  return 0;
}

static void
append_escaped (GString *markup, const char *text, gsize length)
{
  g_autofree char *escaped = g_markup_escape_text (length > 0 ? text : "", (gssize) length);

  g_string_append (markup, escaped);
}

static void
begin_picture (Renderer *self, const MD_ATTRIBUTE *source)
{
  g_autofree char *name = g_strndup (source->text, source->size);
  g_autofree char *path = g_build_path ("/", self->resource_folder, name, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr (GdkTexture) texture = bytes != NULL ? gdk_texture_new_from_bytes (bytes, NULL) : NULL;

  if (texture == NULL)
    return;

  self->picture = g_object_new (GTK_TYPE_PICTURE, "paintable", texture, "content-fit",
                                GTK_CONTENT_FIT_SCALE_DOWN, NULL);
  g_ptr_array_add (self->pictures, self->picture);
  g_string_truncate (self->description, 0);
}

static const char *
get_tag (MD_SPANTYPE type)
{
  static const char *const tags[] = {
    [MD_SPAN_EM] = "i", [MD_SPAN_STRONG] = "b", [MD_SPAN_A] = "a", [MD_SPAN_CODE] = "tt"
  };

  return type < G_N_ELEMENTS (tags) ? tags[type] : NULL;
}

static int
on_enter_span (MD_SPANTYPE type, void *detail, void *data)
{
  Renderer *self = data;

  if (type == MD_SPAN_IMG)
    begin_picture (self, &((const MD_SPAN_IMG_DETAIL *) detail)->src);
  else if (type == MD_SPAN_A)
    {
      const MD_ATTRIBUTE *target = &((const MD_SPAN_A_DETAIL *) detail)->href;

      g_string_append (self->markup, "<a href=\"");
      append_escaped (self->markup, target->text, target->size);
      g_string_append (self->markup, "\">");
    }
  else if (get_tag (type) != NULL)
    g_string_append_printf (self->markup, "<%s>", get_tag (type));

  return 0;
}

static int
on_leave_span (MD_SPANTYPE type, void *detail, void *data)
{
  Renderer *self = data;

  if (type == MD_SPAN_IMG && self->picture != NULL)
    gtk_picture_set_alternative_text (g_steal_pointer (&self->picture), self->description->str);
  else if (get_tag (type) != NULL)
    g_string_append_printf (self->markup, "</%s>", get_tag (type));

  return 0;
}

static int
on_text (MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
  Renderer *self = data;

  if (self->picture != NULL)
    g_string_append_len (self->description, text, size);
  else if (type == MD_TEXT_SOFTBR)
    g_string_append_c (self->markup, ' ');
  /* Pango knows the numbered entities and those of XML. Any other is shown as it is written. */
  else if (type == MD_TEXT_ENTITY &&
           pango_parse_markup (text, (int) size, 0, NULL, NULL, NULL, NULL))
    g_string_append_len (self->markup, text, size);
  else
    append_escaped (self->markup, text, size);

  return 0;
}

GtkWidget *
b32_markdown_to_widget (const char *markdown, const char *resource_folder, GCallback on_link,
                        gpointer data)
{
  static const MD_PARSER parser = {
    .flags = MD_FLAG_TABLES | MD_FLAG_NOHTML,
    .enter_block = on_enter_block,
    .leave_block = on_leave_block,
    .enter_span = on_enter_span,
    .leave_span = on_leave_span,
    .text = on_text,
  };
  g_autoptr (GArray) containers = g_array_new (FALSE, FALSE, sizeof (Container));
  g_autoptr (GPtrArray) pictures = g_ptr_array_new ();
  g_autoptr (GString) markup = g_string_new (NULL);
  g_autoptr (GString) description = g_string_new (NULL);
  Renderer renderer = {
    .resource_folder = resource_folder,
    .on_link = on_link,
    .data = data,
    .containers = containers,
    .markup = markup,
    .pictures = pictures,
    .description = description,
  };
  GtkWidget *page;

  g_return_val_if_fail (markdown != NULL && resource_folder != NULL && on_link != NULL, NULL);

  page = open_container (&renderer, NULL, -1);
  gtk_widget_add_css_class (page, "markdown");
  md_parse (markdown, (MD_SIZE) strlen (markdown), &parser, &renderer);

  return page;
}
