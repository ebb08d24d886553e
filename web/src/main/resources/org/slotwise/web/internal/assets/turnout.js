/** Lets the organiser watch votes come in. */
import { refresh, repeat } from "./live.js";

repeat(refresh, () => 5000);
