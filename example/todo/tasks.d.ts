/** As it is kept in `localStorage`. */
export interface Task {
  title: string;
  done: boolean;
}
