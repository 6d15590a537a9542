import { showTable } from "../../src/table/TablePage";
import { framedHost } from "./framedHost";

showTable(framedHost());
