vim.filetype.add({ extension = { pip = "pip" }, pattern = { [".*%.[Pp][Ii][Pp]"] = "pip" } })
