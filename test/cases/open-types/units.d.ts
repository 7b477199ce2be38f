export declare function inches(centimetres: number): number;
